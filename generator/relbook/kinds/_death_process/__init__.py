"""The parts of the kind `death-process`."""

from pathlib import Path

from relbook.kit import Phrasebook

say = Phrasebook(str(Path(__file__).parent.with_name("death_process.py")))
