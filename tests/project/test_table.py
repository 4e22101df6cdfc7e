"""[tool.atdlgen]: bare commands, settings, and the folder that the table owns."""

import shutil
from pathlib import Path

import pytest

from support import EXAMPLES, python

TABLE = """
[tool.atdlgen]
output = "src/desk/algos"

[tool.atdlgen.providers.lark]
source = "atdl/larkspur.xml"

[tool.atdlgen.providers.europe]
source = ["atdl/q*.xml"]
"""
ALGOS = Path("src/desk/algos")


def configure(text):
    Path("pyproject.toml").write_text(text)


def modules(folder=ALGOS):
    return sorted(path.stem for path in folder.glob("[a-z]*.py"))


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    (tmp_path / "atdl").mkdir()
    for path in EXAMPLES[:2]:
        shutil.copy(path, tmp_path / "atdl")
    monkeypatch.chdir(tmp_path)
    configure(TABLE)


def test_bare_commands_read_the_table(cli):
    assert cli("--check")[0] == 1
    status, output, errors = cli()
    assert (status, errors) == (0, "")
    assert "    from desk.algos.lark import VWAP, POV, Iceberg\n" in output
    assert modules() == ["europe", "europe_tickets", "lark", "lark_tickets"]
    assert cli("--check")[:2] == (0, f"{ALGOS} is up to date\n")


def test_the_table_is_found_upwards_within_the_repository(cli, monkeypatch):
    cli()
    Path("atdl/pyproject.toml").write_text('[project]\ndependencies = ["atdlgen"]\n')
    monkeypatch.chdir("atdl")
    assert cli("--check")[:2] == (0, f"../{ALGOS} is up to date\n")
    Path(".git").mkdir()
    assert cli("--check")[0] == 2


def test_a_module_that_is_no_longer_named_is_stale_and_goes(cli):
    cli()
    (ALGOS / "mine.py").write_text("x = 1\n")
    configure(TABLE.partition("[tool.atdlgen.providers.europe]")[0])
    for arguments in (
        ["lark"],
        ["--strategy", "VWAP"],
        ["atdl/larkspur.xml", "-o", ALGOS],
    ):
        assert (cli(*arguments)[0], "europe" in modules()) == (0, True)
    status, output, _ = cli("--check")
    assert (status, f"{ALGOS}/europe.py: stale" in output) == (1, True)
    assert f"Removed {ALGOS}/europe.py" in cli()[1]
    assert modules() == ["lark", "lark_tickets", "mine"]


def test_a_copy_of_a_module_is_the_users(cli):
    configure(TABLE.replace('algos"', 'algos"\nfixml = true'))
    cli()
    for name in ("europe", "europe_tickets", "fixml"):
        shutil.copy(ALGOS / f"{name}.py", ALGOS / f"my_{name}.py")
    configure(TABLE.partition("[tool.atdlgen.providers.europe]")[0])
    assert [cli()[0], cli("--check")[0]] == [0, 0]
    assert modules() == [
        "lark",
        "lark_tickets",
        "my_europe",
        "my_europe_tickets",
        "my_fixml",
    ]
    imports = "import desk.algos.my_europe, desk.algos.my_fixml"
    assert python("-c", imports, cwd="src").stderr == ""


@pytest.mark.parametrize(
    "name", ["Acme's algos v1.2.xml", "acme-1.2/a.xml", f"{'long' * 30}.xml"]
)
def test_a_stale_module_goes_whatever_it_was_made_from(cli, name):
    Path(name).parent.mkdir(exist_ok=True)
    shutil.copy(EXAMPLES[0], name)
    assert cli(Path(name).parts[0], "-o", ALGOS)[0] == 0
    assert (len(modules()), cli()[0]) == (2, 0)
    assert modules() == ["europe", "europe_tickets", "lark", "lark_tickets"]


def test_a_path_that_would_drop_the_tables_amendment_is_warned_of(cli):
    Path("house rules.xml").write_text('<Amendments draftFlagIdentifierTag="9001"/>')
    configure(f'{TABLE}amend = "house rules.xml"')
    cli()
    by_path = "atdl/quillon.xml", "--module", "europe", "-o", ALGOS
    status, _, errors = cli(*by_path, "--strict")
    assert (status, "error dropped-amendment" in errors) == (1, True)
    assert "draft_tag=9001" in (ALGOS / "europe.py").read_text()
    assert cli(*by_path, "--amend", "house rules.xml")[::2] == (0, "")
    assert "amended by house rules.xml" in cli(*by_path)[2]
    cli()
    configure(TABLE)
    status, _, errors = cli("europe", "--strict")
    assert (status, "warning dropped-amendment" in errors) == (0, True)


def test_a_path_to_an_amended_providers_files_gets_a_reminder(cli):
    Path("house.xml").write_text("<Amendments/>")
    configure(f'{TABLE}amend = "house.xml"')
    assert "for those of europe, give its name" in cli("show", "atdl/quillon.xml")[2]
    for words in (
        ["show", "europe"],
        ["show", "atdl/larkspur.xml"],
        ["show", "atdl/quillon.xml", "--amend", "house.xml"],
        ["diff", "europe", "atdl/quillon.xml"],
    ):
        assert cli(*words)[::2] == (0, "")


def test_a_strict_failure_says_how_to_accept_the_warnings(cli):
    path = Path("atdl/larkspur.xml")
    path.write_text(path.read_text().replace('"e_Passive"', '"e Passive"'))
    configure(TABLE.replace('algos"', 'algos"\nstrict = true'))
    status, _, errors = cli()
    assert (status, errors.split()[-2:]) == (1, ["ignore", "odd-name"])
    assert cli("--ignore", "odd-name")[0] == 0


def test_codes_to_ignore_may_have_spaces_between_them(cli):
    configure(f'{TABLE}ignore = "odd-name, spelling"')
    assert cli("check", "--ignore", "namespace, not-many") == (0, "", "")


def test_options_stand_above_or_with_a_provider(cli):
    configure(
        TABLE.replace('algos"', 'algos"\nno-tickets = true\nfixml = true')
        + 'tickets = true\noutput = "eu"\nstrategy = "Close"\nsecurity_type = "CS"\n'
    )
    assert "Wrote eu/europe.py (1 strategy)" in cli()[1]
    assert modules() == ["fixml", "lark"]
    assert modules(Path("eu")) == ["europe", "europe_tickets", "fixml"]
    assert not (ALGOS / "_runtime" / "tickets").exists()


def test_a_provider_gives_the_module_that_its_command_line_gives(cli):
    cli()
    assert cli("atdl/larkspur.xml", "--module", "lark", "-o", ALGOS, "--check")[0] == 0


def test_amendments_add_up(cli):
    for name, body in (("a", 'draftFlagIdentifierTag="9001"'), ("b", ""), ("c", "")):
        Path(f"{name}.xml").write_text(f"<Amendments {body}/>")
    configure(TABLE.replace('algos"', 'algos"\namend = "a.xml"') + 'amend = ["b.xml"]')
    assert cli("europe", "--amend", "c.xml")[0] == 0
    text = (ALGOS / "europe.py").read_text()
    assert "draft_tag=9001" in text
    assert "--amend a.xml --amend b.xml --amend c.xml" in text


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("output", "ouput", 3, 'did you mean "output"'),
        ("providers.lark", "provider.lark", 5, 'did you mean "providers"'),
        ('source = "', 'sauce = "', 5, "has no source"),
        ('source = ["', 'sources = ["', 9, 'did you mean "source"'),
        ('"src/desk/algos"', "7", 3, "text"),
        ('algos"', 'algos"\nstrict = "true"', 4, "true or false"),
        ('algos"', 'algos"\nignore = ["odd-nam"]', 4, "did you mean odd-name"),
        ('algos"', 'algos"\nregion = "Mars"', 4, "not a FIXatdl region"),
        ('algos"', 'algos"\nsource = "a.xml"', 4, "providers.NAME"),
        ("providers.lark", "providers.my-lark", 5, 'try "my_lark"'),
        ('algos"', "algos", 3, "not valid TOML"),
    ],
)
def test_a_fault_in_the_table(cli, old, new, line, said):
    configure(TABLE.replace(old, new))
    status, _, errors = cli()
    (found,) = (text for text in errors.splitlines() if said in text)
    assert (status, ALGOS.exists()) == (1, False)
    assert found.startswith(f"pyproject.toml:{line}: error bad-setting")


def test_a_path_does_not_read_the_table(cli):
    configure(TABLE.replace("output", "ouput"))
    assert cli("atdl/larkspur.xml", "-o", "pkg")[0] == 0


def test_a_slip_in_a_providers_name(cli):
    status, _, errors = cli("europa")
    assert (status, "did you mean europe?" in errors) == (2, True)


def test_one_folder_under_two_spellings(cli):
    configure(f'{TABLE}output = "{ALGOS.resolve()}"')
    assert [cli()[0], cli()[0], len(modules())] == [0, 0, 4]


def test_a_table_elsewhere_is_named(cli):
    Path("atdl/desk.toml").write_text(TABLE.replace("atdl/", ""))
    assert cli("--config", "atdl/desk.toml")[0] == 0
    assert (len(modules("atdl" / ALGOS)), ALGOS.exists()) == (4, False)
    Path("other.toml").write_text("")
    assert "has no [tool.atdlgen]" in cli("--config", "other.toml")[2]


def test_the_other_commands_take_a_providers_name(cli):
    Path("house.xml").write_text('<Amendments><Parameter name="Nothing"/></Amendments>')
    assert cli("check") == (0, "", "")
    assert cli("show", "lark", "POV")[1].startswith("POV")
    assert cli("diff", "lark", "atdl/larkspur.xml")[:2] == (0, "No changes.\n")
    configure(TABLE + 'amend = "house.xml"')
    assert cli("check", "lark")[0] == 0
    assert "house.xml:1: error unmatched-amendment" in cli("check")[1]
