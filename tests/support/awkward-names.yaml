# Every name here means something in HTML, Markdown or LaTeX, or needs a font that LaTeX does not have.
name: '</title><script>alert(1)</script> 50% & \end{frame}'
description: '<img src=x onerror=alert(2)> \input{nothing} ``` $x^2$ [link](y) #1 ~ Łódź, Győr, Čech, Đà Nẵng and Москва'
players: ['<b>Ω¿&amp;', '[\par]_{']
start: '\x{#}'
targets: ['節 ~^"β']
nodes: {'\x{#}': 1, '[1pt]*': 2, 'WWWWMMMM': 1}
edges:
  - {from: '\x{#}', to: '[1pt]*', label: 'a\', cost: [1/3, 0]}
  - {from: '\x{#}', to: '節 ~^"β', label: '</svg>', cost: [5, 5]}
  - {from: '[1pt]*', to: '節 ~^"β', label: '%|`', cost: [7, 2]}
  - {from: '[1pt]*', to: 'WWWWMMMM', label: '^^5c', cost: [1, 1]}
  - {from: 'WWWWMMMM', to: '節 ~^"β', label: '*}', cost: [1, 0]}
  - {from: 'WWWWMMMM', to: '節 ~^"β', label: '&', cost: [2, 4]}
