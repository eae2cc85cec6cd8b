"""What every check is written with: the worksheet, provisions and codes. No code's constant is here."""
