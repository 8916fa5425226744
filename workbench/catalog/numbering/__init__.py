"""How each trade spells its part numbers. Readers take capitals and digits only, with the punctuation removed."""
