import pytest
from jsonschema import Draft202012Validator

from metodika.files.schema import schema
from metodika.language.steps import KINDS, use


def undescribed(node):
    if isinstance(node, dict):
        yield from (key for key, rule in node.get("properties", {}).items() if "description" not in rule)
        for value in node.values():
            yield from undescribed(value)


@pytest.mark.parametrize("kind", ["method", "table", "job", "trace"])
def test_a_schema_is_valid_and_describes_every_key(kind):
    Draft202012Validator.check_schema(schema(kind))
    assert list(undescribed(schema(kind))) == []


def test_the_schema_knows_the_keys_of_every_kind_of_step():
    known = schema("method")["properties"]["steps"]["items"]["properties"]
    keys = {key for name, kind in KINDS.items() for key in (name, *kind.REQUIRED, *kind.OPTIONAL)}
    assert keys | set(use.KEYS) <= set(known)
