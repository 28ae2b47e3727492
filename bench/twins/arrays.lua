local n = 300
local function filled(step)
  local m = {}
  for i = 1, n do m[i] = {}; for j = 1, n do m[i][j] = (i + j * step) // 50 end end
  return m
end
local a, b, total = filled(1), filled(2), 0
for i = 1, n do
  for j = 1, n do
    for k = 1, n do total = total + a[i][k] * b[k][j] - 50 end
  end
end
io.write(total)
