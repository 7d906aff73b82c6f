"""Numbers as people say them."""


def amount(value: float) -> str:
    """Three significant figures or a whole number: 0.0412, 12.3, 1,235."""
    if abs(value) >= 99.95:
        return f"{value:,.0f}"
    return f"{value:.3g}" if abs(value) >= 0.001 else "0" if value == 0 else f"{value:.4f}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def trips_a_day(throughput: float) -> str:
    if throughput == 0:
        return "no trips"
    figure = amount(throughput)
    return f"{figure} trip{'' if figure == '1' else 's'} a day"
