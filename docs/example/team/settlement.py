"""Works out who pays whom."""
from collections import Counter


def payments(rows):
    """(debtor, creditor, cents) for each payment."""
    paid = Counter()
    for payer, cents, _ in rows:
        paid[payer] += cents
    if not paid:
        return []
    share, spare = divmod(sum(paid.values()), len(paid))
    balance = {name: paid[name] - share - (i < spare) for i, name in enumerate(sorted(paid))}
    result = []
    for debtor in balance:
        for creditor in balance:
            cents = min(-balance[debtor], balance[creditor])
            if cents > 0:
                result.append((debtor, creditor, cents))
                balance[debtor] += cents
                balance[creditor] -= cents
    return result
