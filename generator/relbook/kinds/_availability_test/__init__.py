"""The parts of the kind `availability-test`."""

from pathlib import Path

from relbook.kit import Phrasebook

say = Phrasebook(str(Path(__file__).parent.with_name("availability_test.py")))
