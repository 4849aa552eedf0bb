import sys

from classical.cli import main

sys.exit(main())
