"""Files in the layouts of other programs. The numbers are made up."""

import pytest
from pytest import approx

from gasproof.reading.refusal import Refusal


def tabbed(*rows):
    return "\n".join("\t".join(row) for row in rows) + "\n"


def test_a_webbook_isotherm(read):
    header = [
        "Temperature (K)",
        "Pressure (bar)",
        "Density (g/ml)",
        "Volume (ml/g)",
        "Internal Energy (kJ/mol)",
        "Enthalpy (kJ/mol)",
        "Entropy (J/mol*K)",
    ]
    header += [
        "Cv (J/mol*K)",
        "Cp (J/mol*K)",
        "Sound Spd. (m/s)",
        "Joule-Thomson (K/bar)",
        "Viscosity (uPa*s)",
        "Therm. Cond. (W/m*K)",
        "Phase",
    ]
    rest = ["1.0", "2.0", "infinite", "3.0", "4.0", "12354.", "undefined", "undefined", "0.1"]
    states = [
        ("0.0000", "0.0000", "infinite"),
        ("40.000", "0.11000", "9.09"),
        ("40.000", "0.88000", "1.14"),
    ]
    table = read(
        tabbed(header, *(["280.00", *state, *rest, "vapor"] for state in states)), "CO2.txt"
    )
    assert (table.attrs["kind"], table.attrs["provenance"]) == ("isotherms", "reference")
    assert table.density_mol_m3.tolist() == approx([110 / 0.0440095, 880 / 0.0440095])
    assert "pressure is zero: line 2" in table.attrs["notes"]


def test_a_webbook_saturation_table(read):
    header = [
        "Temperature (K)",
        "Pressure (bar)",
        "Density (l, kg/m3)",
        "Volume (l, m3/kg)",
        "Viscosity (l, uPa*s)",
    ]
    header += [
        "Surf. Tension (l, N/m)",
        "Density (v, kg/m3)",
        "Volume (v, m3/kg)",
        "Viscosity (v, uPa*s)",
    ]
    content = tabbed(
        header, ["170.00", "1.3000", *["5."] * 7], ["180.00", "2.2000", *["undefined"] * 7]
    )
    assert read(content).pressure_Pa.tolist() == approx([1.3e5, 2.2e5])
    with pytest.raises(Refusal, match="which gas"):
        read(content, "fluid.cgi.txt")


def lxcat_block(species, process, parameter, columns, *rows):
    head = [
        f"SPECIES: {species}",
        f"PROCESS: {process}",
        f"PARAM.:  {parameter}",
        "COMMENT: a remark",
        f"COLUMNS: {columns}",
    ]
    return [*head, "-" * 29, *(f" {x:e}\t{y:e}" for x, y in rows), "-" * 29, ""]


def test_lxcat(read):
    mobility = "Mobility (Ko)", "Tgas = 300 K", "Reduced electric field (Td) | Mobility (cm2/Vs)"
    lines = [
        "Some preamble, 1 2 3",
        "",
        "x" * 60,
        "DATABASE:  Made up",
        "x" * 60,
        "",
        "COMMENT: First source",
        "",
    ]
    lines += lxcat_block("39K^+ / N2", *mobility, (4, 2.5), (40, 2.6))
    lines += lxcat_block(
        "39K^+ / N2",
        "Diffusion",
        "Tgas = 300 K",
        "Reduced electric field (Td) | Diffusion x gas density ((m.s)-1)",
        (4, 1e20),
    )
    lines += lxcat_block(
        "39K^+ / N2",
        "Mobility (Ko)",
        "E/N = 0 Td",
        "Gas temperature (K) | Mobility (cm2/Vs)",
        (300, 2.5),
    )
    lines += lxcat_block("3He^+ / Ar", *mobility, (10, 20))
    lines += ["COMMENT: Second source", "", *lxcat_block("39K^+ / N2", *mobility, (5, 2.4))]
    table = read("\r\n".join(lines), "download.txt")
    assert table[["gas", "ion", "field_Td", "K0_cm2_Vs"]].to_numpy().tolist() == [
        ["N2", "K+", 4, 2.5],
        ["N2", "K+", 40, 2.6],
        ["Ar", "3He+", 10, 20],
        ["N2", "K+", 5, 2.4],
    ]
    assert table.attrs["sources"] == ["First source", "First source", "Second source"]
    assert "Diffusion" in table.attrs["notes"] and "Gas temperature" in table.attrs["notes"]


@pytest.mark.parametrize(
    ("name", "ion", "gas"),
    [
        ("IonMobility_Ar+_Ar.txt", "Ar+", "Ar"),
        ("IonMobility_C8Hn+_iC4H10.txt", "C8Hn+", "iC4H10"),
        ("NegIonMobility_O2-_air.txt", "O2-", "air"),
    ],
)
def test_garfield(read, name, ion, gas):
    table = read(
        "# Mobility at T=300 K, from a table of 1976\n# E/N  mobility\n  0  1.53\n 8 1.52\n", name
    )
    assert table.iloc[:, :5].to_numpy().tolist() == [
        [gas, ion, 300, 0, 1.53],
        [gas, ion, 300, 8, 1.52],
    ]


@pytest.mark.parametrize("content", ["0.33, 1.13\n0.1, 1.5\n", "0,33; 1,13\n0,1; 1,5\n"])
def test_a_digitisers_file_is_refused_with_the_line_that_mends_it(read, content):
    name = "K+_in_Ne.csv"
    with pytest.raises(Refusal, match="no header") as refusal:
        read(content, name)
    line = "# columns: E/N (Td), K0 (cm2/V/s)"
    assert line in refusal.value.remedy
    assert read(f"{line}\n# temperature: 300 K\n{content}", name).field_Td.tolist() == [0.1, 0.33]
