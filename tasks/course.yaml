title: {en: Reliability engineering, ru: Надёжность технических систем, uk: Надійність технічних систем}
subtitle: {en: A practical course, ru: Практикум, uk: Практикум}
description:
  en: Each lesson gives the theory in brief, works through examples and sets problems.
  ru: В каждом занятии — краткая теория, разобранные примеры и задачи для самостоятельного решения.
  uk: У кожному занятті — стислі теоретичні відомості, розібрані приклади й задачі для самостійного розв’язання.
practice: yes
