"""Keeps shared expenses in a CSV file."""
import argparse
import csv
from pathlib import Path

from settlement import payments

LEDGER = Path("ledger.csv")


def load():
    if not LEDGER.exists():
        return []
    with LEDGER.open(newline="", encoding="utf-8") as file:
        return [(payer, int(cents), what) for payer, cents, what in csv.reader(file)]


def money(cents):
    return f"{cents // 100}.{cents % 100:02d}"


def add(args):
    cents = int(float(args.amount) * 100)
    with LEDGER.open("a", newline="", encoding="utf-8") as file:
        csv.writer(file).writerow([args.payer, cents, args.what])


def show(args):
    for payer, cents, what in load():
        print(payer, money(cents), what)


def settle(args):
    lines = [f"{debtor} pays {creditor} {money(cents)}" for debtor, creditor, cents in payments(load())]
    print("\n".join(lines) or "Nothing to settle.")


def main():
    parser = argparse.ArgumentParser(prog="tally")
    commands = parser.add_subparsers(required=True)
    adding = commands.add_parser("add", help="record an expense")
    for name in ("payer", "amount", "what"):
        adding.add_argument(name)
    adding.set_defaults(run=add)
    commands.add_parser("list", help="show the expenses").set_defaults(run=show)
    commands.add_parser("settle", help="show who pays whom").set_defaults(run=settle)
    args = parser.parse_args()
    args.run(args)


if __name__ == "__main__":
    main()
