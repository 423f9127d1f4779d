"""`python -m packweb` is the `packweb` command."""

import sys

from packweb.cli import main

sys.exit(main())
