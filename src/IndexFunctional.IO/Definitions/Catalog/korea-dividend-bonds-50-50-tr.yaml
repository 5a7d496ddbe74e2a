id: korea-dividend-bonds-50-50-tr
name: Dow Jones Korea Dividend 30 and Short-Term Korea Sovereign Bond 50/50 Blend Index, total return
method: weighted-return
currency: KRW
calendar: KRX
components:
  - { series: DJKRD3KT, weight: 50% }
  - { series: SPBKRSO0, weight: rest }
rebalance: daily
rule-book: S&P Multi-Asset Indices Methodology
