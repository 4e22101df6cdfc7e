"""A provider's strategy and a desk's amendments, in a few lines."""

import atdlgen
from support import diagnostics, document, edit, logic, param, rule, strategy

CAP = param("Cap", "Percentage", 7001, minValue="0.01", maxValue="0.5")
STYLE = param("Style", "Char", 7002, pairs="Low=L Mid=M High=H")
NEEDS_CAP = rule(
    logic("OR", edit("Style", "NE", "H"), edit("Cap", "EX")), "Needs a cap."
)


def house(body, name="Algo", root=""):
    return f'<Amendments {root}>\n<Strategy name="{name}">\n{body}\n</Strategy></Amendments>'.encode()


def amended(body, *amendments, **root):
    return atdlgen.load(document(strategy(*body), **root).encode(), amend=amendments)


def faults(body, *amendments):
    found = diagnostics(document(strategy(*body)), amend=amendments)
    return [(d.file, d.line, d.severity, d.code) for d in found]


def own_rule(condition):
    return f'<StrategyEdit errorMessage="House.">{condition}</StrategyEdit>'


def said(module):
    return [(d.code, d.severity) for d in module.DIAGNOSTICS]


def cap(limit, more=""):
    return f'<Parameter name="Cap" maxValue="{limit}" {more}/>'
