title: Мой курс
languages: [ru]

# Уберите знак # в строках, которые нужны на титуле.
# institution: Университет
# department: Кафедра
# author: Преподаватель
# logo: logo.png
