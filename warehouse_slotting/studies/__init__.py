"""What-if studies and the backtest, which publish nothing. `docs/studies.md` describes them."""
