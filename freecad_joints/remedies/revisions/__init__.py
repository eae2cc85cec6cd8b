"""The changes that suit any column or beam. Each kind of joint says which of them may mend which of its checks."""
