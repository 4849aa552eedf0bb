"""The keys of a problem file, with their usual synonyms in English and Indonesian."""

from classical.model import (
    Circle,
    Couple,
    Distributed,
    Force,
    ISection,
    Load,
    Misfit,
    Rectangle,
    Section,
    Settlement,
    SupportRotation,
    Tee,
    Temperature,
)
from classical.quantities import Vocabulary

FORMAT = 1

PROBLEM = Vocabulary(
    "key",
    {
        "format": "",
        "title": "judul",
        "question": "pertanyaan soal",
        "points": "marks nilai bobot",
        "units": "unit satuan",
        "nodes": "node joints titik simpul titik_buhul",
        "defaults": "default bawaan",
        "members": "member elements batang elemen",
        "hinges": "hinge internal_hinges sendi",
        "supports": "support tumpuan perletakan",
        "loads": "load beban",
        "values": "value",
        "method": "metode",
        "redundants": "redundant redundan",
        "find": "cari ditanya",
        "vary": "variasi",
        "require": "requires syarat",
        "allowable_stress": "tegangan_izin tegangan_ijin",
        "deflection_limit": "batas_lendutan lendutan_izin lendutan_ijin",
        "$schema": "",
    },
)
UNITS = Vocabulary("key", {"force": "gaya", "length": "panjang"})
POINT = Vocabulary("key", {"x": "", "y": ""})
RANGE = Vocabulary("key", {"from": "start min dari", "to": "stop end max sampai hingga", "step": "by langkah"})
_PROPERTIES = {
    "type": "kind tipe jenis",
    "EI": "",
    "EA": "AE",
    "GAs": "",
    "E": "modulus",
    "I": "inertia inersia",
    "A": "area luas",
    "section": "penampang",
    "axial": "aksial",
    "hinges": "hinge releases sendi",
    "rigid_ends": "ujung_kaku",
    "alpha": "α alfa",
    "depth": "tinggi",
}
DEFAULTS = Vocabulary("key", _PROPERTIES)
MEMBER = Vocabulary("key", {"nodes": "ends joints titik simpul", **_PROPERTIES})
SUPPORT = Vocabulary(
    "key",
    {"type": "kind tipe jenis", "holds": "hold restrains menahan", "angle": "sudut", "kx": "", "ky": "", "krz": "kr"},
)
SECTION = Vocabulary(
    "shape",
    {
        "rectangle": "rectangular rect persegi persegi_panjang",
        "circle": "circular round lingkaran",
        "i": "i_section i_beam wf iwf",
        "tee": "t t_section",
    },
)
SHAPES: dict[str, type[Section]] = {"rectangle": Rectangle, "circle": Circle, "i": ISection, "tee": Tee}
LOAD = Vocabulary(
    "key",
    {
        "force": "point point_load gaya terpusat beban_terpusat",
        "moment": "couple momen kopel",
        "distributed": "udl uniform distributed_load merata beban_merata terbagi",
        "settlement": "penurunan",
        "rotation": "rotasi putaran",
        "temperature": "temp suhu temperatur",
        "misfit": "lack_of_fit",
        "node": "joint titik simpul",
        "member": "element span batang elemen bentang",
        "support": "tumpuan perletakan",
        "at": "position pada di jarak",
        "from": "start dari",
        "to": "end sampai hingga",
        "direction": "dir arah",
        "per": "",
    },
)
LOAD_KINDS: dict[str, type[Load]] = {
    "force": Force,
    "moment": Couple,
    "distributed": Distributed,
    "settlement": Settlement,
    "rotation": SupportRotation,
    "temperature": Temperature,
    "misfit": Misfit,
}
LOAD_FIELDS = {"from": "start", "to": "end"}  # where a file's key is a reserved word in Python
