@NFA-explicit
%Alphabet-enum 0 a b
%States-enum q0 q1 "q0′" "q1′" s
%Initial q0 s
%Final q1 "q1′" s
%Epsilon eps
q0 a q1
q1 0 q1
q1 b q1
"q0′" a "q1′"
"q1′" eps s
"q1′" 0 "q1′"
"q1′" b "q1′"
s eps "q0′"
