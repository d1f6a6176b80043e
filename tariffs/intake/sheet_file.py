"""The sheet file: one readable YAML document. Every scalar is read as text, never as a float."""

import re
from typing import Any, NamedTuple

import yaml

from tariffs.engine import Fault, SheetError, parse_sheet, to_document
from tariffs.engine.checks import Place, parse_model
from tariffs.engine.money import PLAIN_NUMBER
from tariffs.engine.schema import Model, TariffSheet, UtilityDetails
from tariffs.engine.schema.base import Slug, setting
from tariffs.intake.encoding import decode
from tariffs.language import Message, Problem, _

FORMAT = 1
MAX_BYTES = 1_000_000
MAX_DEPTH = 12
MAX_VALUES = 60_000

_NULLS = ("", "~", "null", "Null", "NULL")
_MAY_BE_BLANK = ("valid_from", "valid_to")
_WRITTEN_BARE = re.compile(rf"{PLAIN_NUMBER}|[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}")
_LONGEST_ONE_LINER = 90


class FileHeader(Model):
    """What a file says before the sheet itself."""

    utility: UtilityDetails = setting(_("Utility"), _("Who publishes the sheet."))
    sheet: Slug = setting(_("Short name for links"), _("For example 2026."))


class SheetFile(NamedTuple):
    utility: UtilityDetails
    key: str
    sheet: TariffSheet
    lines: dict[Place, int]

    def locate(self, faults: list[Fault]) -> list[Fault]:
        return _with_lines(faults, self.lines)


def read_sheet_file(data: bytes) -> SheetFile:
    """Raises SheetError with every fault, each with its line."""
    lines: dict[Place, int] = {}
    document, faults = _load(data, lines)
    version = document.pop("format", None)
    if not isinstance(version, str) or not re.fullmatch("[1-9][0-9]{0,5}", version):
        faults.append(Fault(("format",), Message("Start the file with “format: {n}”.", n=FORMAT)))
    elif int(version) > FORMAT:
        text = Message(
            "The file has format {found}, and this Heatbill reads up to format {known}. "
            "Upgrade Heatbill.",
            found=version,
            known=FORMAT,
        )
        raise SheetError(_with_lines([Fault(("format",), text)], lines))
    top = {name: document.pop(name) for name in FileHeader.model_fields if name in document}
    try:
        heading = parse_model(FileHeader, top)
    except SheetError as error:
        faults += error.faults
    try:
        sheet = parse_sheet(document)
    except SheetError as error:
        faults += error.faults
    if faults:
        raise SheetError(_with_lines(faults, lines))
    return SheetFile(heading.utility, heading.sheet, sheet, lines)


def write_sheet_file(utility: UtilityDetails, key: str, document: dict[str, Any]) -> str:
    whole = {"format": FORMAT, "utility": to_document(utility), "sheet": key, **document}
    return str(yaml.serialize(_node(whole, 0), allow_unicode=True, width=200, Dumper=_Dumper))


def _with_lines(faults: list[Fault], lines: dict[Place, int]) -> list[Fault]:
    found = []
    for place, message in faults:
        line = next((lines[place[:n]] for n in range(len(place), 0, -1) if place[:n] in lines), 0)
        if line:
            message = Message("{cause} (line {line})", cause=message, line=line)
        found.append((line, Fault(place, message)))
    return [fault for _line, fault in sorted(found, key=lambda pair: pair[0])]


def _refused(message: Message) -> SheetError:
    return SheetError([Fault((), message)])


def _load(data: bytes, lines: dict[Place, int]) -> tuple[dict[str, Any], list[Fault]]:
    if len(data) > MAX_BYTES:
        raise _refused(Message("A sheet file can be at most {most} MB.", most=MAX_BYTES // 10**6))
    try:
        text = decode(data)
        _check_limits(text)
        root = yaml.compose(text, _Loader)
    except Problem as problem:
        raise _refused(problem.message) from None
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        raise _refused(
            Message(
                "Line {line} is not valid YAML ({cause}). Indent with spaces, and put a text that "
                "has a colon in quotes.",
                line=mark.line + 1
                if mark
                else text[: getattr(error, "position", 0)].count("\n") + 1,
                cause=getattr(error, "problem", None) or getattr(error, "reason", ""),
            )
        ) from None
    if not isinstance(root, yaml.MappingNode):
        raise _refused(Message("This is not a sheet file. One starts with “format: 1”."))
    faults: list[Fault] = []
    return _plain(root, (), lines, faults), faults


_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def _check_limits(text: str) -> None:
    depth = 0
    for count, event in enumerate(yaml.parse(text, _Loader)):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        line = event.start_mark.line + 1 if event.start_mark else 1
        if isinstance(event, yaml.AliasEvent):
            raise Problem(Message("Line {line} uses a YAML alias. Write it out.", line=line))
        if depth > MAX_DEPTH:
            cause = Message("Line {line} is nested over {most} deep.", line=line, most=MAX_DEPTH)
            raise Problem(cause)
        if count > MAX_VALUES:
            raise Problem(Message("A sheet file can hold at most {most} values.", most=MAX_VALUES))


def _plain(node: yaml.Node, place: Place, lines: dict[Place, int], faults: list[Fault]) -> Any:
    lines.setdefault(place, node.start_mark.line + 1)
    if isinstance(node, yaml.ScalarNode):
        return None if not node.style and node.value in _NULLS else node.value
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, (*place, at), lines, faults) for at, item in enumerate(node.value)]
    mapping = {}
    for key_node, value_node in node.value:
        key = str(key_node.value) if isinstance(key_node, yaml.ScalarNode) else "?"
        if (*place, key) in lines:
            faults.append(
                Fault((*place, key), Message("“{value}” stands twice. Keep one.", value=key))
            )
        lines[(*place, key)] = key_node.start_mark.line + 1
        value = _plain(value_node, (*place, key), lines, faults)
        # In {price: 4,50} the comma starts a new key. Dropping that key would make the price 4.
        if value is not None or getattr(node, "flow_style", False):
            mapping[key] = value if value is not None else ""
        elif not value_node.value and key not in _MAY_BE_BLANK:
            faults.append(
                Fault((*place, key), Message("This is blank. Fill it in, or remove the line."))
            )
    return mapping


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def _node(value: Any, depth: int) -> yaml.Node:
    if isinstance(value, dict):
        pairs = [(_node(key, 0), _node(item, depth + 1)) for key, item in value.items()]
        short = depth > 1 and "kind" not in value and len(str(value)) < _LONGEST_ONE_LINER
        return yaml.MappingNode("tag:yaml.org,2002:map", pairs, flow_style=short)
    if isinstance(value, list):
        words = all(isinstance(item, int | str) and len(str(item)) < 25 for item in value)
        items = [_node(item, depth + 1) for item in value]
        return yaml.SequenceNode("tag:yaml.org,2002:seq", items, flow_style=words)
    text = str(value).lower() if isinstance(value, bool) else str(value)
    if isinstance(value, str) and not _WRITTEN_BARE.fullmatch(text):
        return yaml.ScalarNode("tag:yaml.org,2002:str", text)
    tag = yaml.resolver.Resolver().resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
    return yaml.ScalarNode(tag, text)
