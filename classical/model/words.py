"""The keywords of a problem, with their usual synonyms in English and Indonesian."""

from classical.quantities import Vocabulary

DIRECTIONS = Vocabulary(
    "direction",
    {
        "down": "downward downwards gravity bawah ke_bawah turun ↓",
        "up": "upward upwards atas ke_atas naik ↑",
        "left": "leftward leftwards kiri ke_kiri ←",
        "right": "rightward rightwards kanan ke_kanan →",
        "normal": "perpendicular transverse tegak_lurus",
        "axial": "along aksial",
    },
)
TURNS = Vocabulary(
    "direction of turning",
    {
        "cw": "clockwise searah searah_jarum_jam ↻",
        "ccw": "anticlockwise counterclockwise acw berlawanan berlawanan_jarum_jam berlawanan_arah_jarum_jam ↺",
    },
)
SPREADS = Vocabulary(
    "way to spread a load", {"length": "member panjang", "projection": "projected projected_length plan proyeksi"}
)
MEMBER_TYPES = Vocabulary(
    "type of member", {"beam": "frame column balok kolom", "bar": "truss tie strut rod link rangka batang"}
)
SUPPORT_TYPES = Vocabulary(
    "type of support",
    {
        "fixed": "fix clamped clamp built_in encastre encastré jepit",
        "pin": "pinned hinge hinged sendi engsel",
        "roller": "rollers rocker rol",
        "spring": "elastic pegas",
    },
)
AXES = Vocabulary(
    "direction to hold", {"x": "ux fx horizontal", "y": "uy fy vertical vertikal", "rz": "mz rotation rotasi"}
)
COMPONENTS = Vocabulary(
    "quantity",
    {
        "ux": "dx",
        "uy": "dy",
        "rz": "",
        "fx": "rx",
        "fy": "ry",
        "mz": "",
        "N": "axial normal aksial",
        "V": "shear geser lintang",
        "M": "moment momen",
        "slope": "rotation theta rotasi putaran",
        "deflection": "lendutan defleksi",
        **{f"{end}.{action}": "" for end in ("start", "end") for action in ("fx", "fy", "mz")},
    },
)
