"""The options of the commands that print a document."""

import argparse
from pathlib import Path


def add_pdf_options(parser: argparse.ArgumentParser, what: str) -> None:
    parser.add_argument("--pdf", type=Path, metavar="FILE", help=f"write {what}")
    parser.add_argument("--card", type=Path, metavar="FILE", help="write the one-page work card, as a PDF")
    parser.add_argument("--paper", choices=("a4", "letter"), help="the paper size; by default, the locale's")
