"""One package for each kind of joint. The rest of the program reaches them only through `kinds`."""
