from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings

import freecad_joints
from tools.example_building import EXAMPLES

_QUICK = {"database": None, "deadline": None, "max_examples": 60, "suppress_health_check": list(HealthCheck)}
# Shrinking a failure can take minutes. `--hypothesis-profile hunt` draws new examples each time.
settings.register_profile("seeded", derandomize=True, phases=[Phase.explicit, Phase.generate], **_QUICK)
settings.register_profile("hunt", derandomize=False, phases=[Phase.explicit, Phase.generate], **_QUICK)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """Other people's models, which cannot be part of this repository."""
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not folder.is_dir():
        pytest.skip("the public models are not in ../shared")
    return folder


@pytest.fixture(scope="session")
def example():
    return freecad_joints.check(EXAMPLES / "building.ifc", project=EXAMPLES / "building.toml")
