"""The plugin's error codes. mypy must know them before it reads a file's settings."""

from mypy.errorcodes import ErrorCode

VALUE = ErrorCode("atdl-value", "Check values against the provider's limits", "atdlgen")
RULE = ErrorCode("atdl-rule", "Check orders against the provider's rules", "atdlgen")
