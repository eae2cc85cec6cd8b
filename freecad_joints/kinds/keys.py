"""The keys that a kind of joint adds to the project file."""


class KindKeys:
    pass
