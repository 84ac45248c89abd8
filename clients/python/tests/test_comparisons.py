from pathlib import Path

import pytest
from scipy.stats import mannwhitneyu

from trialbook import Client, RequestError, TrialbookWarning
from trialbook.campaign import Campaign

pytestmark = pytest.mark.filterwarnings("ignore::trialbook.TrialbookWarning")


def test_cells_agree_with_pandas_and_scipy(study: Campaign) -> None:
    errors = study.runs().query("function == 9").groupby("algorithm").error
    expected = mannwhitneyu(errors.get_group("007"), errors.get_group("NA"), method="exact")

    comparison = study.compare(reference="007", rank_sum="exact", holm=False)

    cell = comparison.cells.set_index(["algorithm", "function"]).loc[("NA", 9)]
    assert cell["mean"] == pytest.approx(errors.mean()["NA"], rel=1e-12)
    assert cell["p"] == pytest.approx(expected.pvalue, rel=1e-9)
    assert comparison.mean_ranks.sum() == 1 + 2 + 3


def test_lists_choose_columns_and_rows(study: Campaign) -> None:
    comparison = study.compare(algorithms=["=JADE, <b>", "NA"], functions=range(1, 2))

    assert list(comparison.cells.algorithm) == ["=JADE, <b>", "NA"]
    assert "<b>" not in comparison._repr_html_()


def test_its_warnings_are_raised_and_shown(lab: Client, study: Campaign, name: str) -> None:
    problem = {"suite": "cec2005", "functions": 1, "dimensions": 10}
    longer = lab.run({"runs": 6, "budget": 900, "algorithms": ["jde"], "problems": [problem]}, name)

    with pytest.warns(TrialbookWarning) as raised:
        comparison = lab.compare(study, longer.name)

    assert [str(warning.message) for warning in raised] == comparison.warnings
    assert {warning.filename for warning in raised} == {__file__}
    assert any("budget" in warning for warning in comparison.warnings)
    assert f"Warning: {comparison.warnings[0]}" in repr(comparison)


def test_tables_and_figures_are_exported(study: Campaign, tmp_path: Path) -> None:
    comparison = study.compare()

    comparison.export(tmp_path / "curves.pdf", "pdf", figure="convergence")

    assert len(comparison.table("wilcoxon")) == 2
    assert (tmp_path / "curves.pdf").read_bytes().startswith(b"%PDF")


def test_a_misspelt_option_is_refused(study: Campaign) -> None:
    with pytest.raises(RequestError, match="alpha"):
        study.compare(alhpa=0.01)
