import pytest

from biofuelbook import read_table


@pytest.fixture
def read(tmp_path):
    def run(content):
        path = tmp_path / "table.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(path)

    return run


@pytest.mark.parametrize(
    "text", ["item,cost\nmill,1.5\n", "\ufeffitem\tcost\r\nmill\t 1.5\r\n\r\n"]
)
def test_numbers_come_as_numbers(read, text):
    assert read(text).to_dict("list") == {"item": ["mill"], "cost": [1.5]}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a,b\n1,2\n1,2,3\n", "line 3: 3 cells"),
        ("a,b\n1,2\n1,two\n", "line 3: 'two' is not a number"),
        ("a;b\n1;2\n", "commas or tabs"),
        ("", "needs a header"),
        (b"a,b\n\xff,1", "UTF-8"),
    ],
)
def test_nothing_is_misread_in_silence(read, content, message):
    with pytest.raises(ValueError, match=message):
        read(content)
