"""What a person or a spreadsheet writes for yes and no, in lower case."""

YES = ("yes", "y", "true", "on", "да", "так", "истина")
NO = ("no", "n", "false", "off", "нет", "ні", "ложь")
