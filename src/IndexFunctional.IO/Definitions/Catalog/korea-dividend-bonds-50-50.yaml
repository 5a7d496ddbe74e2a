id: korea-dividend-bonds-50-50
name: Dow Jones Korea Dividend 30 and Short-Term Korea Sovereign Bond 50/50 Blend Index
method: weighted-return
currency: KRW
calendar: KRX
components:
  - { series: DJKRD3KP, weight: 50% }
  - { series: SPBKRSO0PNC, weight: rest }
rebalance: daily
rule-book: S&P Multi-Asset Indices Methodology
