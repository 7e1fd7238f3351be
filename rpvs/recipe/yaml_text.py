"""Read YAML into plain data, remembering each value's line.

The tree is built from the parser's events, so that size and nesting are checked before
anything is expanded and no tag can ever construct an object.
"""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from rpvs import limits
from rpvs.errors import RecipeError
from rpvs.formats.encoding import without_code_fence

Key = tuple[str | int, ...]
Tree = dict[str, Any]

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_LONGEST_ON_A_LINE = 100
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_INTEGER = re.compile(r"[-+]?(?:0|[1-9][0-9_]{0,17})")
_DECIMAL = re.compile(r"[-+]?(?:[0-9]+\.[0-9]*|\.[0-9]+|[0-9]+(?=[eE]))(?:[eE][-+]?[0-9]+)?")


class Document(NamedTuple):
    data: Any
    lines: dict[Key, int]


def parse_yaml(text: str, source: str, kind: str = "recipe") -> Document:
    try:
        events = yaml.parse(without_code_fence(text), Loader=_LOADER)
        return _Builder(events, source, kind).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        hint = " Indent with spaces, not tabs." if re.search(r"^ *\t", text, re.MULTILINE) else ""
        raise RecipeError(
            f"{source}, line {line}: this is not valid YAML: {error.problem}.{hint}"
        ) from error
    except (yaml.YAMLError, UnicodeError) as error:
        raise RecipeError(
            f"{source}: this is not valid YAML text: {str(error).splitlines()[0]}"
        ) from error


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _scalar(event: yaml.ScalarEvent) -> Any:
    """YAML 1.2's reading: 1e-3 is a number, and NO and 0012 are text."""
    if event.style or event.tag:
        return event.value
    if _INTEGER.fullmatch(event.value):
        return int(event.value.replace("_", ""))
    if _DECIMAL.fullmatch(event.value):
        return float(event.value)
    return _WORDS.get(event.value.lower(), event.value)


class _Builder:
    def __init__(self, events: Iterator[Any], source: str, kind: str) -> None:
        self.events, self.source, self.kind = events, source, kind
        self.lines: dict[Key, int] = {}
        self.anchors: dict[str, Any] = {}
        self.count = 0

    def fault(self, event: Any, problem: str) -> RecipeError:
        return RecipeError(f"{self.source}, line {_line(event)}: {problem}")

    def document(self) -> Document:
        values: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and (value := self.node(event, ())) is not None:
                if values:
                    raise self.fault(
                        event, f"a second YAML document starts here; a {self.kind} is one."
                    )
                values.append(value)
        return Document(values[0] if values else None, self.lines)

    def charge(self, event: Any, depth: int) -> None:
        self.count += 1
        if self.count > limits.RECIPE_VALUES:
            raise self.fault(
                event,
                "with its aliases expanded, "
                f"the {self.kind} passes the limit of {limits.RECIPE_VALUES} values.",
            )
        if depth > limits.RECIPE_NESTING:
            raise self.fault(
                event, f"the nesting passes the limit of {limits.RECIPE_NESTING} levels."
            )

    def copy(self, value: Any, event: Any, depth: int) -> Any:
        self.charge(event, depth)
        if isinstance(value, dict):
            return {name: self.copy(item, event, depth + 1) for name, item in value.items()}
        if isinstance(value, list):
            return [self.copy(item, event, depth + 1) for item in value]
        return value

    def node(self, event: Any, key: Key) -> Any:
        self.lines.setdefault(key, _line(event))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.fault(
                    event, f"the alias *{event.anchor} has no finished anchor before it."
                )
            return self.copy(self.anchors[event.anchor], event, len(key))
        self.charge(event, len(key))
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise self.fault(
                event, f"the tag {event.tag} is not allowed; a {self.kind} is plain data."
            )
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self.node(item, (*key, index)) for index, item in enumerate(self.children())]
        else:
            value = self.mapping(key)
        if event.anchor:
            self.anchors[event.anchor] = value
        return value

    def children(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def mapping(self, key: Key) -> Tree:
        own: Tree = {}
        for event in self.children():
            if not isinstance(event, yaml.ScalarEvent):
                raise self.fault(event, "a key must be a plain name.")
            place = (*key, event.value)
            if event.value in own:
                raise self.fault(
                    event,
                    f"duplicate key '{event.value}', first given on line {self.lines[place]}.",
                )
            self.lines[place] = _line(event)
            own[event.value] = self.node(next(self.events), place)
        merged = own.pop("<<", [])
        for other in merged if isinstance(merged, list) else [merged]:
            if not isinstance(other, dict):
                raise RecipeError(
                    f"{self.source}, line {self.lines[(*key, '<<')]}: "
                    "only a mapping can be merged with <<."
                )
            own = other | own
        return own


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_mapping(
        self, tag: str, mapping: Any, flow_style: bool | None = None
    ) -> yaml.MappingNode:
        """On one line if it fits there and holds no other mapping."""
        is_flat = not any(isinstance(value, dict) for value in mapping.values())
        return super().represent_mapping(
            tag, mapping, is_flat and len(str(mapping)) <= _LONGEST_ON_A_LINE
        )


# Text that this module would read as a number has to be written in quotes.
_Dumper.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(_DECIMAL.pattern + "$"), list("-+.0123456789")
)


def dump_yaml(data: Tree, ascii_only: bool = False) -> str:
    return yaml.dump(
        data,
        Dumper=_Dumper,
        sort_keys=False,
        default_flow_style=None,
        width=200,
        allow_unicode=not ascii_only,
    )
