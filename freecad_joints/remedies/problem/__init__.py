"""The terms in which the search and the kinds of joint speak of a design: values, variables, violations and costs."""
