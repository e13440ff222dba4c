import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PROGRAM = Path(__file__).with_name("tally.py").resolve()


class TallyTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = folder.name

    def tally(self, line):
        command = [sys.executable, PROGRAM, *line.split()]
        return subprocess.run(command, cwd=self.folder, capture_output=True, text=True, check=True).stdout

    def test_list_shows_what_was_added(self):
        self.tally("add A 12.50 lunch")
        self.assertEqual(self.tally("list"), "A 12.50 lunch\n")

    def test_settle(self):
        self.assertEqual(self.tally("settle"), "Nothing to settle.\n")
        self.tally("add A 30 hotel")
        self.tally("add B 10 lunch")
        self.assertEqual(self.tally("settle"), "B pays A 10.00\n")
