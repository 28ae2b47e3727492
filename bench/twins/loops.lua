local sum = 0
for i = 1, 5000 do
  for j = 1, 10000 do if j > i then sum = sum + 1 else sum = sum - 1 end end
end
io.write(sum)
