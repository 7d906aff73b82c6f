"""The nightly job as Dagster assets."""
