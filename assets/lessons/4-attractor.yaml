title: x
summary: x
pages: [{game: centipede, say: x}]
