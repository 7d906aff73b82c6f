"""Shares in words."""


def percent(share: float) -> str:
    """Without its sign, and never rounded to nothing."""
    share = abs(share)
    if 0 < share < 0.0001:
        return "under 0.01%"
    return f"{share:.2%}" if 0 < share < 0.01 else f"{share:,.1%}".replace(".0%", "%")
