import pickle

import dagster as dg
import pytest

from warehouse_slotting.pipeline.stage_values import StageValues, Stamped


@pytest.mark.parametrize(
    "content",
    [b"", b"\x80\x05\x95", b"\x80\x09", b"\x80\x05\x8c\x01\xff.", b"Iabc\n.", pickle.dumps(1)],
)
def test_a_damaged_value_counts_as_missing(tmp_path, content):
    StageValues(tmp_path).keep("main", "sku_profile", Stamped(None, 5))
    assert StageValues(tmp_path).require("main", "sku_profile").value == 5
    (file,) = tmp_path.glob("*/*.pickle")
    file.write_bytes(content)
    with pytest.raises(dg.Failure, match="Materialize all the slotting assets"):
        StageValues(tmp_path).require("main", "sku_profile")
