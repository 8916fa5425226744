"""Where the frozen programs start."""

import os
import sys

from workbench.cli.main import main

if __name__ == "__main__":
    # PyInstaller points this at the folder's own libraries. The loader has read it by now, and a PDF viewer or a
    # print command started from here must not inherit it.
    if sys.platform == "linux":
        os.environ.pop("LD_LIBRARY_PATH", None)
        if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
            os.environ["LD_LIBRARY_PATH"] = original
    sys.exit(main())
