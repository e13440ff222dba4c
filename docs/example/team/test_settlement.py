import unittest

from settlement import payments


class SettlementTest(unittest.TestCase):
    def test_the_first_name_bears_the_spare_cent(self):
        rows = [("C", 1000, ""), ("A", 0, ""), ("B", 0, "")]
        self.assertEqual(payments(rows), [("A", "C", 334), ("B", "C", 333)])
