"""A lesson in real JupyterLab."""

from playwright.sync_api import expect


def test_a_slider_changes_the_picture(lab):
    lab.open("12_c_section.ipynb")
    page = lab.page
    expect(page.locator(".jp-RenderedImage img").first).to_be_visible()
    assert "model not found" not in page.locator(".jp-Notebook").inner_text()

    lab.run_all()
    picture, handle = page.locator("img.widget-image"), page.locator(".noUi-handle").first
    before, source = picture.screenshot(), picture.get_attribute("src")
    handle.press("ArrowRight")
    expect(page.locator(".widget-readout").first).to_have_text("55 mm")
    expect(picture).not_to_have_attribute("src", source)
    assert picture.screenshot() != before

    assert (
        page.locator("[data-mime-type='application/vnd.jupyter.stderr'], mjx-merror").count() == 0
    )
    assert not any("$" in text for text in page.locator(".jp-RenderedMarkdown").all_inner_texts())
