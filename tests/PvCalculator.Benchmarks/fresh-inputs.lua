-- Asks for present-value with inputs that never repeat. The argument keeps one run's amounts apart from another's.
local count = 0

function init(args)
  count = tonumber(args[1]) * 10000000
end

function request()
  count = count + 1
  return wrk.format("GET", string.format("/present-value?fv=%.2f&rate=%.2f&term=%d", 1000 + count / 100, 1 + count % 1400 / 100, 1 + count % 40))
end
