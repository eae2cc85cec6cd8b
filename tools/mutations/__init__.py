"""Changes each constant of the codes in turn, and says which changes no test notices."""
