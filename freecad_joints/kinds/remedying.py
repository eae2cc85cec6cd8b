"""How a kind of joint takes part in the search for remedies."""


class KindRemedies:
    pass
