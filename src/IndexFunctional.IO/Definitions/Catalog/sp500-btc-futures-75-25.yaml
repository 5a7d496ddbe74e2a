id: sp500-btc-futures-75-25
name: S&P 500 and S&P Bitcoin Futures Index 75/25 Blended Index
method: weighted-return
currency: USD
calendar: NYSE
components:
  - { series: SPX, weight: 75% }
  - { series: SPBTCFUE, weight: rest }
rebalance: { day: last-business-day }
rule-book: S&P Multi-Asset Indices Methodology
rulings:
  - The book names no calendar, so NYSE days are used (unconfirmed).
  - SPX is the S&P 500 price index, without dividends.
