title: My course
languages: [en]

# Take the # off the lines that you want in the title block.
# institution: University
# department: Department
# author: Lecturer
# logo: logo.png
