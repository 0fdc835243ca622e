title: Мій курс
languages: [uk]

# Приберіть знак # у рядках, які потрібні на титулі.
# institution: Університет
# department: Кафедра
# author: Викладач
# logo: logo.png
