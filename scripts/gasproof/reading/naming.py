"""The gas and the ion that a file's name tells."""

import re

from gasproof.reading.refusal import Refusal
from gasproof.substances import Gas, common_gas, known_gas

_ION = re.compile(r"(?:^|(?<=[\s_]))([^\s_]+?[+-]+)(?=$|[\s_]|in\b)")
# Words that describe a table, not its gas.
_FILLER = re.compile(
    r"(?i)(neg)?ionmobility|vapou?r|pressures?|(vapou?r)?pressure|isotherms?|mobilit(y|ies)|viscosity"
    r"|liquid|solid|gas|properties|saturation|sat|psat|vp|svp|pvt|sublimation|density|drift|data(set)?"
    r"|table\d*|nist|webbook|lxcat|fluid|cgi|export|default|copy|new|old|final|my|of|in|at|vs|and"
    r"|book\d*|sheet\d*|untitled|template|run\d*|v\d+|[\d.]+(K|C)?|K|C"
)


def ion_in_name(stem: str) -> str:
    found = _ION.search(stem)
    return found[1] if found else ""


def gas_in_name(stem: str, *, has_ion: bool) -> Gas:
    rest = _ION.sub("", stem, count=1) if has_ion else stem
    if whole := known_gas(rest.strip(" _")):
        return whole
    words = [word for word in re.split(r"[\s_.,()\[\]-]+", rest) if word]
    found: dict[str, Gas] = {}
    start = 0
    while start < len(words):
        for length in (2, 1):  # "carbon dioxide" before "carbon"
            gas = common_gas(" ".join(words[start : start + length]))
            # "no" is also an English word, as in "run no 3".
            if gas and not (gas.name == "NO" and words[start] != "NO" and len(words) > 2):
                found[gas.name] = gas
                start += length - 1
                break
        start += 1
    telling = [word for word in re.split(r"[\s_]+", rest) if word and not _FILLER.fullmatch(word)]
    # A name such as "hydrogen bromide" holds a common gas's without being it.
    if telling and (named := known_gas(" ".join(telling))):
        return named
    if len(found) == 1:
        return next(iter(found.values()))
    if found or all(_FILLER.fullmatch(word) for word in words):
        cause = f"its name holds {' and '.join(found)}" if found else "nothing says which gas it is"
        raise Refusal(cause, "Add a line such as '# gas: Xe', or name the file after its one gas.")
    return Gas(" ".join(telling))
