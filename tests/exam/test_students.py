import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from classical.errors import ClassicalError, InputError
from classical.exam.students import read_students

BOTH = [("Student Á", "0012345"), ("Student B, S.T.", "0012346")]


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("lists") / "class.csv"

    def reading(text, encoding="utf-8"):
        path.write_bytes(text.encode(encoding))
        return read_students(path)

    return reading


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        'name,id\nStudent Á,0012345\n"Student B, S.T.",0012346',
        "No.;NIM;Nama Mahasiswa;;\r\n1;0012345;Student Á;;\r\n2;0012346;Student B, S.T.;;\r\n3;;;;\r\n;;;;\r\n",
        'sep=;\r\nNAMA;NPM\r\nStudent Á;\'0012345\r\nStudent B, S.T.;="0012346"\r\n',
        "sep=|\n0012345|Student Á\n0012346|Student B, S.T.\n",
        "Student ID\tFull name\n0012345\tStudent\u00a0Á \n\n0012346\tStudent B, S.T.\n",
        "Daftar hadir;;\nKelas A;;\n;;\nNo;Nama;NIM\n1;Student Á;0012345\n2;Student B, S.T.;0012346\n",
        '"First name","Last name","ID number",Email\nStudent,Á,0012345,a@example.org\nStudent,"B, S.T.",0012346,\n',
        "1;0012345;Student Á\n2;0012346;Student B, S.T.\n",
        '"Student\nÁ", 0012345\n"Student B, S.T.", 0012346\n',
    ],
)
def test_a_list_as_spreadsheets_save_it(read, text, encoding):
    assert read(text, encoding) == BOTH


@pytest.mark.parametrize(
    "text",
    ["Nama\nStudent A\nStudent B, S.T.\n", 'Student A\n"Student B, S.T."\n', 'name\nStudent A\n"Student B, S.T."'],
)
def test_names_alone(read, text):
    assert read(text) == [("Student A", ""), ("Student B, S.T.", "")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "names no student"),
        ("name,id\n", "names no student"),
        ("Student A,First\nStudent B,Second\n", "which column"),
        ("name,id\nStudent A,1\n,2\n", "line 3: it has no name"),
        ("name,id\nStudent A,1\nStudent B,1\n", "line 3: .* on line 2 too"),
        ("name;nim\nStudent A;2,10511E+11\n", "line 2: the spreadsheet rounded"),
        ("id,name\n1,Student A, S.T.\n", "line 2: it has more cells"),
        ('name,id\n"Student A,1\nStudent B,2\n', "line 2: a quotation mark"),
        ('id,name\n1,"Student A\n2,Student B', "line 2: a quotation mark"),
        ("PK\x03\x04", "Excel"),
    ],
)
def test_a_doubtful_list_is_refused(read, text, cause):
    with pytest.raises(InputError, match=f"class.csv.*{cause}"):
        read(text)


@settings(derandomize=True, deadline=None, database=None, max_examples=200)
@given(st.lists(st.sampled_from([*',;\t"\n\r\x00=1a ', "name", "nim", "sep=", "é", "\n", "12345"])).map("".join))
def test_any_text_gives_names_or_a_refusal(read, text):
    try:
        students = read(text)
    except ClassicalError as error:
        assert "class.csv" in str(error)
    else:
        assert all(student.name and student.name.isprintable() for student in students)
