"""The answers to the lessons' exercises, one module for each lesson. They come from the solvers."""
